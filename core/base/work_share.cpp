#include "core/base/work_share.h"

#include "core/base/error.h"
#include "core/base/files.h"

#include <QCryptographicHash>
#include <QDir>

namespace visada {
namespace {

/// The run's own file is empty and says everything by its name, so that shards that start together do not collide.
QStringList runFiles(const std::string& folder)
{
    return QDir(QString::fromStdString(folder)).entryList({"run-*.shards"}, QDir::Files);
}

std::string runFile(const std::string& run, int count)
{
    return "run-" + run + '-' + std::to_string(count) + ".shards";
}

void requireOnly(const std::string& folder, const std::string& name)
{
    QStringList others = runFiles(folder);
    others.removeAll(QString::fromStdString(name));
    if (!others.isEmpty()) {
        throw Error(Text::tr("%1: the folder holds shards of another project, other options, another version of "
                             "Visada or another number of shards. Use an empty folder.",
                             folder));
    }
}

std::string doneFile(const std::string& folder, int index)
{
    return folder + "/shard-" + std::to_string(index) + ".done";
}

bool exists(const std::string& path)
{
    return QFileInfo::exists(QString::fromStdString(path));
}

} // namespace

std::string digestOf(std::string_view bytes)
{
    return QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha1).toHex().left(20).toStdString();
}

std::unique_ptr<WorkShare> WorkShare::shard(std::string folder, const std::string& run, int index, int count)
{
    makeFolder(folder);
    const std::string name = runFile(run, count);
    requireOnly(folder, name);
    writeFile(folder + '/' + name, {});
    requireOnly(folder, name);
    return std::make_unique<WorkShare>(std::move(folder), index, count);
}

std::unique_ptr<WorkShare> WorkShare::merging(std::string folder, const std::string& run)
{
    const QStringList files = runFiles(folder);
    if (files.isEmpty()) {
        throw Error(Text::tr("%1: the folder holds no shards.", folder));
    }
    const int count = files.front().section('-', -1).section('.', 0, 0).toInt();
    requireOnly(folder, runFile(run, count));
    std::vector<Text> unfinished;
    for (int index = 1; index <= count && unfinished.size() < 100; ++index) {
        if (!exists(doneFile(folder, index))) {
            unfinished.push_back(Text::format("%1/%2", index, count));
        }
    }
    if (!unfinished.empty()) {
        throw Error(Text::tr("%1: these shards have not finished: %2. Run them again, and they go on where they "
                             "stopped.",
                             folder, Text::join(unfinished, ", ")));
    }
    return std::make_unique<WorkShare>(std::move(folder), 0, 0);
}

std::optional<std::string> WorkShare::piece(std::string_view job, std::size_t index,
                                            const std::function<std::string()>& compute)
{
    const std::string name = digestOf(job);
    // Each job starts at a shard of its own, so that small jobs spread too.
    const std::size_t turn = index + std::stoul(name.substr(0, 6), nullptr, 16);
    if (isShard() && static_cast<int>(turn % static_cast<std::size_t>(m_count)) + 1 != m_index) {
        return std::nullopt;
    }
    const std::string path = m_folder + '/' + name + '-' + std::to_string(index) + ".piece";
    if (exists(path)) {
        // A piece begins with the digest of its name and content; one that is damaged is computed again.
        const std::string stored = readFile(path);
        if (const std::string packed = stored.substr(std::min(name.size(), stored.size()));
            stored.starts_with(digestOf(path.substr(m_folder.size()) + packed))) {
            ++m_reused;
            return qUncompress(QByteArray::fromStdString(packed)).toStdString();
        }
    }
    std::string bytes = compute();
    const std::string packed = qCompress(QByteArray::fromStdString(bytes), 1).toStdString();
    writeFile(path, digestOf(path.substr(m_folder.size()) + packed) + packed);
    ++m_computed;
    return bytes;
}

void WorkShare::finish() const
{
    writeFile(doneFile(m_folder, m_index), {});
}

} // namespace visada
