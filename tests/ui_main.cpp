#include "tests/support/suite.h"
#include "ui/shell/event_loop.h"

#include <QApplication>

int main(int argc, char **argv)
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    walldesk::useQtsOwnEventLoop();
    const QApplication application(argc, argv);
    QApplication::setQuitOnLastWindowClosed(false);
    return walldesk::testing::runSuites();
}
