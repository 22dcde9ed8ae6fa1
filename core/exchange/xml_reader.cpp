#include "core/exchange/xml_reader.h"

#include "core/base/error.h"
#include "core/base/strings.h"

#include <expat.h>

#include <memory>
#include <vector>

namespace visada {
namespace {

Text xmlFaultOf(XML_Error code)
{
    switch (code) {
    case XML_ERROR_NO_ELEMENTS:
    case XML_ERROR_UNCLOSED_TOKEN:
    case XML_ERROR_UNCLOSED_CDATA_SECTION:
        return Text::tr("it ends too soon.");
    case XML_ERROR_TAG_MISMATCH:
        return Text::tr("an end tag does not match its start tag.");
    case XML_ERROR_DUPLICATE_ATTRIBUTE:
        return Text::tr("an attribute is repeated.");
    case XML_ERROR_JUNK_AFTER_DOC_ELEMENT:
        return Text::tr("more follows the end of the document.");
    default:
        return Text::tr("a character is out of place, such as a bare & or a missing quotation mark.");
    }
}

class XmlWalk {
public:
    explicit XmlWalk(const XmlHandlers& handlers) : m_handlers(&handlers)
    {
        if (!m_parser) {
            throw std::bad_alloc();
        }
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(m_parser.get(), call<&XmlWalk::start>, call<&XmlWalk::end>);
        XML_SetCharacterDataHandler(m_parser.get(), call<&XmlWalk::characters>);
        XML_SetEntityDeclHandler(m_parser.get(), refuseEntity);
        XML_SetSkippedEntityHandler(m_parser.get(), refuseEntity);
    }

    void feed(std::string_view piece, bool last)
    {
        const XML_Status status =
            XML_Parse(m_parser.get(), piece.data(), static_cast<int>(piece.size()), static_cast<int>(last));
        if (m_thrown) {
            std::rethrow_exception(m_thrown);
        }
        if (status != XML_STATUS_OK) {
            throw Error(
                Text::tr("the XML is damaged at line %1: %2", line(), xmlFaultOf(XML_GetErrorCode(m_parser.get()))));
        }
    }

private:
    /// An exception cannot pass through Expat, so it waits until the parser has stopped.
    template <auto Member, class... Arguments>
    static void call(void* data, Arguments... arguments)
    {
        auto* walk = static_cast<XmlWalk*>(data);
        try {
            if (!walk->m_thrown) {
                (walk->*Member)(arguments...);
            }
        } catch (...) {
            walk->stop(std::current_exception());
        }
    }

    template <class... Ignored>
    static void refuseEntity(void* data, Ignored... /*declaration*/)
    {
        static_cast<XmlWalk*>(data)->stop(
            std::make_exception_ptr(Error(Text::tr("it declares XML entities, which no file of places needs."))));
    }

    void stop(const std::exception_ptr& thrown)
    {
        m_thrown = thrown;
        XML_StopParser(m_parser.get(), XML_FALSE);
    }

    std::size_t line() const { return XML_GetCurrentLineNumber(m_parser.get()); }

    void start(const char* qualified, const char** attributes)
    {
        if (m_path.size() == deepestXml) {
            throw Error(Text::tr("its elements nest more than %1 deep.", deepestXml));
        }
        const std::string_view name(qualified);
        m_path.push_back(lowered(name.substr(name.rfind(':') + 1)));
        m_text.clear();
        std::size_t count = 0;
        while (attributes[count] != nullptr) {
            count += 2;
        }
        m_handlers->start({m_path.back(), line(), m_path.size(), {attributes, count}});
    }

    void characters(const char* text, int length) { m_text.append(text, static_cast<std::size_t>(length)); }

    void end(const char* /*name*/)
    {
        if (m_handlers->end) {
            m_handlers->end(m_path, trimmed(m_text));
        }
        m_path.pop_back();
        m_text.clear();
    }

    const XmlHandlers* m_handlers;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> m_parser{XML_ParserCreate("UTF-8"), XML_ParserFree};
    std::vector<std::string> m_path;
    std::string m_text;
    std::exception_ptr m_thrown;
};

} // namespace

std::string XmlTag::attribute(std::string_view lowerName) const
{
    for (std::size_t i = 0; i < attributes.size(); i += 2) {
        if (lowered(attributes[i]) == lowerName) {
            return std::string(trimmed(attributes[i + 1]));
        }
    }
    return {};
}

void readXml(std::string_view text, const XmlHandlers& handlers, Progress& progress)
{
    constexpr std::size_t piece = 1U << 20U;
    const std::string_view whole = trimmed(text);
    XmlWalk walk(handlers);
    for (std::size_t done = 0; done < whole.size(); done += piece) {
        progress.report(static_cast<double>(done) / static_cast<double>(whole.size()));
        walk.feed(whole.substr(done, piece), false);
    }
    walk.feed({}, true);
}

} // namespace visada
