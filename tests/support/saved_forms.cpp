#include "tests/support/saved_forms.h"

#include "core/base/strings.h"

#include <QStringEncoder>

namespace visada::test {

std::vector<std::string> savedForms(const std::string& text)
{
    const std::string windows = replaceAll(text, "\n", "\r\n");
    const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) {
        return QByteArray(QStringEncoder(encoding, flags)(QString::fromStdString(windows))).toStdString();
    };
    return {text,
            replaceAll(text, "\n", "\r"),
            "\xEF\xBB\xBF" + windows + "\r\n\r\n",
            encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom),
            encoded(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom),
            encoded(QStringConverter::Utf16LE, {}),
            encoded(QStringConverter::Latin1, {})};
}

std::vector<std::string> savedTables(const std::string& table)
{
    const std::size_t headerEnd = table.find('\n');
    const std::string shouted =
        QString::fromStdString(table.substr(0, headerEnd)).toUpper().toStdString() + table.substr(headerEnd);
    std::vector<std::string> layouts{table, shouted, "Levantamento de campo\n\n" + replaceAll(table, "\n", "\n,,\n")};
    for (const char* delimiter : {";", "\t", "|"}) {
        layouts.push_back(replaceAll(table, ",", delimiter));
        layouts.push_back(replaceAll(layouts.back(), ".", ","));
    }
    layouts.push_back("sep=;\n" + layouts[4]);
    std::vector<std::string> all;
    for (const std::string& layout : layouts) {
        const std::vector<std::string> forms = savedForms(layout);
        all.insert(all.end(), forms.begin(), forms.end());
    }
    return all;
}

} // namespace visada::test
