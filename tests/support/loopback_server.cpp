#include "tests/support/loopback_server.h"

#include <QTcpServer>
#include <QTcpSocket>

#include <future>

namespace visada::test {

LoopbackServer::LoopbackServer(std::function<Reply(const std::string& path)> answer)
{
    const auto respond = [this, answer = std::move(answer)](QTcpSocket* socket) {
        if (!socket->peek(8192).contains("\r\n\r\n")) {
            return;
        }
        const QByteArray request = socket->readAll();
        {
            const std::scoped_lock lock(m_mutex);
            m_requests.push_back(request.toStdString());
        }
        const Reply reply = answer(request.split(' ').value(1).toStdString());
        socket->write(QByteArray::fromStdString(
            "HTTP/1.1 " + std::to_string(reply.status) + " Status\r\nConnection: close\r\n" + reply.headers +
            "Content-Length: " + std::to_string(reply.body.size() + reply.promisedExtra) + "\r\n\r\n" + reply.body));
        if (!reply.hang) {
            socket->disconnectFromHost();
        }
    };
    std::promise<void> listening;
    const std::future<void> ready = listening.get_future();
    m_thread = std::thread([this, respond, listening = std::move(listening)]() mutable {
        QEventLoop loop;
        QTcpServer server;
        QObject::connect(&server, &QTcpServer::newConnection, &server, [&] {
            while (QTcpSocket* socket = server.nextPendingConnection()) {
                QObject::connect(socket, &QTcpSocket::readyRead, socket, [socket, &respond] { respond(socket); });
            }
        });
        server.listen(QHostAddress::LocalHost);
        m_port = server.serverPort();
        m_loop = &loop;
        listening.set_value();
        loop.exec();
    });
    ready.wait();
}

LoopbackServer::~LoopbackServer()
{
    QMetaObject::invokeMethod(m_loop, "quit", Qt::QueuedConnection);
    m_thread.join();
}

std::vector<std::string> LoopbackServer::requests() const
{
    const std::scoped_lock lock(m_mutex);
    return m_requests;
}

} // namespace visada::test
