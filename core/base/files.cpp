#include "core/base/files.h"

#include "core/base/error.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

#include <algorithm>

namespace visada {
namespace {

QString fromWindows1252(QByteArrayView bytes)
{
    // Windows-1252 is Latin-1 except from 0x80 to 0x9F.
    constexpr std::u16string_view upper = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& c : text) {
        if (c.unicode() >= 0x80 && c.unicode() <= 0x9F) {
            c = upper[c.unicode() - 0x80U];
        }
    }
    return text;
}

void openToRead(QFile& file, const std::string& path)
{
    file.setFileName(QString::fromStdString(path));
    if (!file.exists()) {
        throw Error(Text::tr("%1: there is no such file.", path));
    }
    if (QFileInfo(file).isDir()) {
        throw Error(Text::tr("%1: this is a folder, not a file.", path));
    }
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(Text::tr("%1: cannot be read: %2.", path, file.errorString().toStdString()));
    }
}

QByteArray readPart(QFile& file, const std::string& path, qint64 count)
{
    QByteArray part = file.read(count);
    if (file.error() != QFile::NoError) {
        throw Error(Text::tr("%1: cannot be read: %2.", path, file.errorString().toStdString()));
    }
    return part;
}

/// Empty for text of single bytes with no mark.
std::optional<QStringConverter::Encoding> markedEncoding(QByteArrayView bytes)
{
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding && bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0')) {
        encoding = bytes[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return encoding;
}

/// One stray byte must not stop a file of millions of rows, so it shows as a replacement character.
std::string decodeLeniently(std::string_view bytes)
{
    try {
        return decodeText(bytes);
    } catch (const Error&) {
        return QString::fromUtf8(QByteArrayView(bytes)).toStdString();
    }
}

} // namespace

std::string readFileStart(const std::string& path, std::int64_t count)
{
    QFile file;
    openToRead(file, path);
    return readPart(file, path, count).toStdString();
}

void readTextInPieces(const std::string& path, const std::function<bool(std::string_view, double)>& take)
{
    constexpr qint64 pieceBytes = 4 << 20;
    QFile file;
    openToRead(file, path);
    const auto encoding = markedEncoding(file.peek(4)).value_or(QStringConverter::Utf8);
    QStringDecoder wide(encoding);
    std::string pending;
    for (bool more = true; more;) {
        const QByteArray part = readPart(file, path, pieceBytes);
        pending += encoding == QStringConverter::Utf8 ? part.toStdString() : QString(wide(part)).toStdString();
        const bool last = part.isEmpty() || file.atEnd();
        const std::size_t whole = last ? pending.size() : pending.find_last_of("\r\n") + 1;
        if (whole == 0 && !last) {
            throw Error(Text::tr("%1: it has a line of more than %2 MB.", path, pieceBytes >> 21));
        }
        more = take(decodeLeniently(std::string_view(pending).substr(0, whole)),
                    static_cast<double>(file.pos()) / static_cast<double>(std::max<qint64>(1, file.size()))) &&
               !last;
        pending.erase(0, whole);
    }
}

std::string readFile(const std::string& path, std::int64_t limitBytes)
{
    QFile file;
    openToRead(file, path);
    std::string bytes;
    while (file.size() <= limitBytes && std::ssize(bytes) <= limitBytes) {
        const QByteArray part = readPart(file, path, 1 << 20);
        if (part.isEmpty()) {
            return bytes;
        }
        bytes.append(part.constData(), static_cast<std::size_t>(part.size()));
    }
    throw Error(Text::tr("%1: the file is larger than the limit of %2 MB.", path, limitBytes >> 20));
}

std::string decodeText(std::string_view bytes)
{
    const QByteArrayView data(bytes);
    const auto encoding = markedEncoding(data);
    if (!encoding && data.isValidUtf8()) {
        return std::string(bytes);
    }
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(data);
    if (!encoding && decoder.hasError()) {
        // UTF-8 with a few stray bytes is damaged, not Windows-1252, and reading it as that would garble every accent.
        const qsizetype stray = text.count(QChar::ReplacementCharacter);
        if (std::ranges::count_if(text, [](QChar c) { return c.unicode() > 0x7F; }) - stray > stray) {
            throw Error(Text::tr("line %1 has a byte that is not UTF-8, unlike the rest of the file.",
                                 text.first(text.indexOf(QChar::ReplacementCharacter)).count('\n') + 1));
        }
        text = fromWindows1252(data);
    }
    return text.toStdString();
}

std::string readTextFile(const std::string& path)
{
    const std::string bytes = readFile(path);
    try {
        return decodeText(bytes);
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", path, error.text()));
    }
}

void writeFile(const std::string& path, std::string_view bytes)
{
    writeFileInPieces(path, [bytes](const auto& write) { write(bytes); });
}

void writeFileInPieces(const std::string& path,
                       const std::function<void(const std::function<void(std::string_view)>&)>& fill)
{
    QSaveFile file(QString::fromStdString(path));
    const auto require = [&](bool done) {
        if (!done) {
            throw Error(Text::tr("%1: cannot be written: %2.", path, file.errorString().toStdString()));
        }
    };
    require(file.open(QIODevice::WriteOnly));
    fill([&](std::string_view bytes) {
        require(file.write(QByteArrayView(bytes).data(), std::ssize(bytes)) == std::ssize(bytes));
    });
    require(file.flush()); // Qt 6.4's commit() overlooks a failure to write what is still in the buffer.
    require(file.commit());
}

void makeFolder(const std::string& path)
{
    if (!QDir().mkpath(QString::fromStdString(path))) {
        throw Error(Text::tr("%1: the folder cannot be created.", path));
    }
}

std::string pathBeside(const std::string& file, const std::string& path)
{
    const QDir folder = QFileInfo(QString::fromStdString(file)).absoluteDir();
    return QDir::cleanPath(folder.absoluteFilePath(QString::fromStdString(path))).toStdString();
}

std::string absolutePath(const std::string& path)
{
    return QFileInfo(QString::fromStdString(path)).absoluteFilePath().toStdString();
}

std::string endingOf(const std::string& path)
{
    const QString suffix = QFileInfo(QString::fromStdString(path)).suffix();
    return suffix.isEmpty() ? std::string() : '.' + suffix.toLower().toStdString();
}

std::string stemOf(const std::string& path)
{
    return QFileInfo(QString::fromStdString(path)).completeBaseName().toStdString();
}

std::string siblingOf(const std::string& path, std::string_view ending)
{
    const QFileInfo own(QString::fromStdString(path));
    const QString wanted = own.completeBaseName() + QString::fromUtf8(QByteArrayView(ending));
    const QStringList names = own.dir().entryList(QDir::Files);
    const auto found = std::ranges::find_if(
        names, [&](const QString& name) { return name.compare(wanted, Qt::CaseInsensitive) == 0; });
    return found == names.end() ? std::string() : own.dir().filePath(*found).toStdString();
}

} // namespace visada
