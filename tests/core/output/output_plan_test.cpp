#include "core/model/health/health.h"
#include "core/output/output_plan.h"
#include "core/output/output_rule.h"
#include "tests/support/suite.h"

namespace walldesk::testing {

class OutputPlanTest : public QObject {
    Q_OBJECT

    static PartAddress cabinet(int index) { return CardId{1, index / 2 + 1, index % 2 + 1}.partAddress(); }

    /// A word for each of the four cabinets on two ports. "-" leaves one alone.
    static PartValues outputOf(const QString &words)
    {
        std::map<PartAddress, Value> parts;
        for (const QString &word : words.split(u' '))
            parts.emplace(cabinet(int(parts.size())), word == "-" ? Value() : Value(word.toInt()));
        return PartValues::fromParts(parts);
    }

    /// "?" has not been read, and "x" does not answer.
    static std::vector<PartReport> reportsOf(const QString &words)
    {
        std::vector<PartReport> reports;
        for (const QString &word : words.split(u' ')) {
            const bool isRead = word.front().isDigit();
            reports.push_back({cabinet(int(reports.size())), word != "x",
                               isRead ? PartReading{PartReading::Read, word.toInt()} : PartReading()});
        }
        return reports;
    }

    static Desired desiredOf(const QString &output, const QString &rule)
    {
        const auto everywhereIf = [&](const char *word) {
            return rule.contains(word) ? Region::everywhere() : Region();
        };
        Desired desired{.output = outputOf(output),
                        .commanded = everywhereIf("commanded"),
                        .altered = everywhereIf("altered"),
                        .underWay = everywhereIf("under way")};
        if (rule.contains("postponed"))
            desired.corrections = Desired::Corrections::Postponed;
        if (rule.contains("refresh"))
            desired.refresh = rule.contains("silent") ? Desired::Refresh::SilentParts : Desired::Refresh::AllParts;
        return desired;
    }

private slots:
    void table_data()
    {
        QTest::addColumn<QString>("writes");
        // The output | what is reported | the rules.
        const auto row = [](const char *given, const char *writes) { QTest::newRow(given) << writes; };
        row("40 40 40 40 | 40 40 40 40 | none", "");
        row("40 40 40 40 | 90 90 90 90 | none", "correct all to 40");
        row("40 40 40 40 | 40 40 40 40 | commanded", "command all to 40");
        row("40 40 20 20 | 90 90 90 90 | none", "correct port=1 to 40, correct port=2 to 20");
        row("40 40 20 20 | 40 40 90 90 | none", "correct port=2 to 20");
        row("40 40 20 30 | 90 90 90 90 | none",
            "correct port=1 to 40, correct port=2,card=1 to 20, correct port=2,card=2 to 30");
        row("40 40 - - | 90 90 90 90 | none", "correct port=1 to 40");
        row("- - - - | 90 90 90 90 | commanded", "");
        row("40 40 40 40 | ? ? ? ? | none", "");
        row("40 40 40 40 | ? ? ? ? | altered", "correct all to 40");
        row("40 40 40 40 | x x x x | altered", "");
        row("40 40 40 40 | x x x x | refresh silent", "refresh all to 40");
        row("40 40 40 40 | 40 40 40 40 | refresh silent", "");
        row("40 40 40 40 | 40 40 40 40 | refresh all", "refresh all to 40");
        row("40 40 20 30 | 40 40 20 x | refresh silent", "");
        row("40 40 40 40 | 90 90 90 90 | postponed", "");
        row("40 40 40 40 | 90 90 90 90 | postponed, commanded", "command all to 40");
        row("40 40 40 40 | 90 90 90 90 | commanded, under way", "");
    }
    void table()
    {
        const QStringList given = QString(QTest::currentDataTag()).split(" | ");
        Control brightness;
        brightness.key = "brightness";
        QStringList writes;
        for (const PlannedWrite &write : plan(brightness, desiredOf(given[0], given[2]), reportsOf(given[1]))) {
            const QString reason = QStringList{"command", "correct", "refresh"}.at(int(write.reason));
            const QString place = write.at.isEmpty() ? "all" : write.at.inBrief().toString();
            writes << QString("%1 %2 to %3").arg(reason, place, write.value.text());
        }
        QTEST(writes.join(", "), "writes");
    }

    void theOutputIsLevelTimesMasterTimesTrimUnderTheCeiling()
    {
        const MasterState half{.master = 50};
        QCOMPARE(outputFor(Role::Level, 80, half, {}, {.ceiling = 60}).number(), 40);
        QCOMPARE(outputFor(Role::Level, 80, half, {}, {.ceiling = 30}).number(), 30);
        QCOMPARE(outputFor(Role::Gain, 80, half, {}, {.trim = 0.75}).number(), 60);
        QCOMPARE(outputFor(Role::Level, 80, {.blackout = true}, {.black = false}, {.ceiling = 30}).number(), 0);
    }
};

WALLDESK_SUITE(OutputPlanTest)

} // namespace walldesk::testing

#include "output_plan_test.moc"
