#pragma once

#include <QEventLoop>

#include <functional>
#include <mutex>
#include <thread>

namespace visada::test {

/// A small HTTP server on 127.0.0.1, on a thread of its own.
class LoopbackServer {
public:
    struct Reply {
        int status = 200;
        std::string body;
        std::string headers;           ///< Further lines, each ending in CR LF.
        std::size_t promisedExtra = 0; ///< Content-Length overstates the body by this much.
        bool hang = false;             ///< Keeps the connection open after the body.
    };

    explicit LoopbackServer(std::function<Reply(const std::string& path)> answer);
    ~LoopbackServer();
    LoopbackServer(const LoopbackServer&) = delete;
    LoopbackServer& operator=(const LoopbackServer&) = delete;

    std::string address(const std::string& path) const { return "http://127.0.0.1:" + std::to_string(m_port) + path; }
    /// The request line and headers of each request so far.
    std::vector<std::string> requests() const;

private:
    std::thread m_thread;
    QEventLoop* m_loop = nullptr;
    int m_port = 0;
    mutable std::mutex m_mutex;
    std::vector<std::string> m_requests;
};

} // namespace visada::test
