#include "core/api/commands.h"
#include "core/api/events.h"
#include "core/api/json/json.h"
#include "tests/support/checks.h"

namespace walldesk::testing {

class JsonTest : public QObject {
    Q_OBJECT

    static QJsonObject requestOf(const QByteArray &body)
    {
        return jsonOf("{'id': 7, 'project': 2, 'command': {'by': 'Http', 'body': " + body + "}}");
    }

    static QString complaintAbout(const QByteArray &body) { return errorText(requestFromJson(requestOf(body))); }

    /// Empty if the JSON of the message is the same after it has been read.
    static QString changeInTransit(const std::any &message)
    {
        const QJsonObject sent = eventToJson(message);
        const Result<Event> read = eventFromJson(sent);
        if (!read)
            return sent["type"].toString() + ": " + read.error().text;
        const bool isSame = read->type() == message.type() && eventToJson(*read) == sent;
        return isSame ? QString() : sent["type"].toString();
    }

private slots:
    void aRequestNamesItsCommandAndWhoGaveIt()
    {
        const ApiRequest request{RequestId(7), ProjectSerial(2), {Requester::Http, SetMaster{40}}};
        QCOMPARE(requestToJson(request), requestOf("{'type': 'SetMaster', 'value': {'percent': 40, 'fade': 0}}"));
    }

    void aRequestIsRead()
    {
        const Result<ApiRequest> request =
            requestFromJson(requestOf("{'type': 'RecallScene', 'value': {'scene': 'Show'}}"));
        QCOMPARE(errorText(request), "");
        QCOMPARE(request->id, RequestId(7));
        QCOMPARE(request->command.by, Requester::Http);
        QCOMPARE(std::any_cast<RecallScene>(request->command.body).scene, "Show");
    }

    void aFailureKeepsItsKindAndText()
    {
        const Event ended = RequestEnded{RequestId(7), Error{ErrorKind::Refused, "Not now."}};
        const auto read = std::any_cast<RequestEnded>(eventFromJson(eventToJson(ended)).value());
        QVERIFY(read.result.is(ErrorKind::Refused));
        QCOMPARE(errorText(read.result), "Not now.");
    }

    void aMissingFieldKeepsItsDefaultAndAnUnknownOneIsIgnored()
    {
        const Result<ApiRequest> request = requestFromJson(requestOf("{'type': 'SetBlackout', 'value': {'later': 1}}"));
        QCOMPARE(errorText(request), "");
        QVERIFY(std::any_cast<SetBlackout>(request->command.body).on);
    }

    void badMessagesAreRefusedWithTheirCause()
    {
        VERIFY_CONTAINS(complaintAbout("{'type': 'Explode', 'value': {}}"), "\"Explode\"");
        VERIFY_CONTAINS(complaintAbout("{'type': 'SetMaster', 'value': {'percent': '40'}}"), "percent");
        VERIFY_CONTAINS(complaintAbout("{'type': 'SetBlackout', 'value': {'on': 1}}"), "on");
        VERIFY_CONTAINS(complaintAbout("{'type': 'StoreLayout', 'value': {'force': 'Perhaps'}}"), "force");
        VERIFY_CONTAINS(complaintAbout("{'type': 'BackUp', 'value': {'device': 1.5}}"), "device");
        VERIFY_CONTAINS(complaintAbout("{'type': 'SetMaster'}"), "body");
    }

    void everyCommandAnswerAndEventComesBack()
    {
        QStringList changed;
        const auto tryMessage = [&]<typename Body>(std::type_identity<Body>) {
            Body message{};
            if constexpr (std::is_same_v<Body, RequestAnswered>)
                message.answer = Done{};
            changed << changeInTransit(message);
        };
        const auto tryCommand = [&]<typename Body>(std::type_identity<Body> type) {
            tryMessage(type);
            tryMessage(std::type_identity<AnswerOf<Body>>());
        };
        forEachType(ShowCommands(), tryCommand);
        forEachType(DeviceCommands(), tryCommand);
        forEachType(EditingCommands(), tryCommand);
        forEachType(JobCommands(), tryCommand);
        forEachType(RecordCommands(), tryCommand);
        forEachType(WorkspaceCommands(), tryCommand);
        forEachType(Events(), tryMessage);
        QVERIFY(changed.size() > 150);
        changed.removeAll(QString());
        QCOMPARE(changed, QStringList());
    }

    void aListEditHoldsOnlyWhatChanged()
    {
        const QList<int> before{1, 2, 3, 4};
        const QList<int> after{1, 7, 8, 3, 4};
        const auto edit = ListEdit<int>::between(before, after);
        QCOMPARE(edit.first, 1);
        QCOMPARE(edit.removed, QList<int>{2});
        QCOMPARE(edit.inserted, (QList<int>{7, 8}));
        QVERIFY(edit.fits(before));
        QVERIFY(!edit.fits(after));
        QList<int> edited = before;
        edit.applyTo(edited);
        QCOMPARE(edited, after);
    }
};

WALLDESK_SUITE(JsonTest)

} // namespace walldesk::testing

#include "json_test.moc"
