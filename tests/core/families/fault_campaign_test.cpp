#include "tests/core/families/fault_campaign.h"
#include "tests/support/suite.h"

using namespace walldesk;
using namespace walldesk::testing;

/// WALLDESK_CAMPAIGN is the number of commands in all, and WALLDESK_SEED the seed.
class FaultCampaignTest : public QObject {
    Q_OBJECT

private slots:
    void promisesHold_data() { addNameRows(frameProtocols() + realRigNames()); }
    void promisesHold()
    {
        QFETCH(QString, name);
        const int total = qEnvironmentVariable("WALLDESK_CAMPAIGN", "4000").toInt();
        const quint32 seed = qEnvironmentVariable("WALLDESK_SEED", "1").toUInt();
        // Four fifths run in memory, where no time goes on waiting for the system.
        const qsizetype share =
            name.contains(u'+') ? total / 5 / realRigNames().size() : total * 4 / 5 / frameProtocols().size();
        FaultCampaign campaign(name, seed * 1000 + qChecksum(name.toUtf8()) % 1000);
        const QString broken = campaign.run(int(share) + 1);
        for (const QString &line : broken.split(u'\n', Qt::SkipEmptyParts))
            qWarning("%s", qPrintable(line));
        QCOMPARE(broken.section(u'\n', 0, 0), "");

        const FaultCampaign::Tally &tally = campaign.tally();
        qInfo("%d commands, %d succeeded, %d rounds, %d yields, %d values compared, slowest recovery %d ms",
              tally.commands, tally.succeeded, tally.rounds, tally.yields, tally.valuesCompared,
              int(tally.slowestRecovery.count()));
    }
};

WALLDESK_SUITE(FaultCampaignTest)
#include "fault_campaign_test.moc"
