#include "tests/core/output/random_show.h"
#include "tests/support/suite.h"

namespace walldesk::testing {

/// WALLDESK_STEPS is the number of steps, and WALLDESK_SEED the seed.
class ModelTest : public QObject {
    Q_OBJECT

private slots:
    void theWallsShowWhatTheModelExpects()
    {
        const quint32 seed = qEnvironmentVariable("WALLDESK_SEED", "1").toUInt();
        RandomShow show(seed);
        const QString story = show.run(qEnvironmentVariable("WALLDESK_STEPS", "1000").toInt());
        for (const QString &line : story.split(u'\n', Qt::SkipEmptyParts))
            qWarning("%s", qUtf8Printable(line));
        QVERIFY2(story.isEmpty(), qPrintable(QString("WALLDESK_SEED=%1").arg(seed)));

        const RandomShow::Counts &counts = show.counts();
        qInfo("%d steps in %d episodes: %d parts compared, %d devices without a write, %d explained by an alarm",
              counts.steps, counts.episodes, counts.partsCompared, counts.quietDevices, counts.explainedByAlarm);
        qInfo("%d units swapped, and the engine killed %d times", counts.swaps, counts.kills);
        // Random faults seldom override one wall three times in a minute.
        QVERIFY(counts.explainedByAlarm <= 1 + counts.episodes / 20);
    }
};

WALLDESK_SUITE(ModelTest)

} // namespace walldesk::testing

#include "model_test.moc"
