#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace visada {

/// One of several processes that share a long run through a folder. The work comes in jobs, each cut into pieces; a
/// piece that is in the folder is never computed again. Thread-safe.
class WorkShare {
public:
    /// Shard `index` of `count`, from 1. The run is named by a digest of its inputs. Throws an Error where the folder
    /// belongs to another run, or is shared out differently.
    static std::unique_ptr<WorkShare> shard(std::string folder, const std::string& run, int index, int count);
    /// The process that puts the pieces together. Throws an Error naming the shards that have not finished.
    static std::unique_ptr<WorkShare> merging(std::string folder, const std::string& run);

    /// With no check of the folder; a count of 0 merges.
    WorkShare(std::string folder, int index, int count) : m_folder(std::move(folder)), m_index(index), m_count(count) {}

    bool isShard() const { return m_count > 0; }
    /// The piece from the folder, or else computed and put there. Empty for another shard's. The job's name must
    /// cover whatever its result depends on besides the run's inputs.
    std::optional<std::string> piece(std::string_view job, std::size_t index,
                                     const std::function<std::string()>& compute);
    /// Marks the shard as finished.
    void finish() const;

    int computed() const { return m_computed; }
    int reused() const { return m_reused; }

private:
    std::string m_folder;
    int m_index;
    int m_count;
    std::atomic<int> m_computed = 0;
    std::atomic<int> m_reused = 0;
};

/// Twenty hexadecimal digits that stand for the bytes.
std::string digestOf(std::string_view bytes);

/// Plain numbers as the bytes of a piece, and back.
template <class T>
void pack(std::string& bytes, const T& value)
{
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

template <class T>
void unpack(std::string_view& bytes, T& value)
{
    bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(&value), sizeof value));
}

} // namespace visada
