#pragma once

#include <QProcess>

namespace walldesk::testing {

/// A child process, with all that it has printed. One of the project's programs is found by its name alone.
class Program {
public:
    Program(const QString &program, const QStringList &arguments);
    ~Program();
    Q_DISABLE_COPY_MOVE(Program)

    /// Waits for this line of standard output, counting from 0.
    QString line(int number);
    /// Waits for the end. -1 for a crash or a hang.
    int exitCode();

    QString out;
    QString err;
    QProcess process;
};

/// Sends raw bytes to a server of the test's own on loopback, and returns all that it answers.
QByteArray converse(quint16 port, const QByteArray &request);

} // namespace walldesk::testing
