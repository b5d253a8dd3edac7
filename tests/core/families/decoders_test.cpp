#include "core/base/bytes.h"
#include "core/families/lvp919/frame.h"
#include "core/families/novastar/frame.h"
#include "core/families/ovp/frame.h"
#include "core/families/vsp198/frame.h"
#include "tests/core/families/family_rig.h"
#include "tests/support/suite.h"
#include "tests/support/waiting.h"

#include <QSignalSpy>

using namespace walldesk;
using namespace walldesk::testing;

class DecodersTest : public QObject {
    Q_OBJECT

    QRandomGenerator m_random;

    QByteArray randomBytes(int count)
    {
        // Half are bytes that mean something to one of the framings.
        const QByteArray marks = hex("55 AA A5 A6 5A 5B 91 FE FF 00 3C 3E");
        QByteArray bytes;
        while (bytes.size() < count)
            bytes += m_random.bounded(2) == 0 ? marks[m_random.bounded(marks.size())] : char(m_random.bounded(256));
        return bytes;
    }
    quint8 randomByte() { return quint8(randomBytes(1)[0]); }

    static QList<QByteArray> repliesOf(const QString &protocol)
    {
        QList<QByteArray> replies;
        for (const Example &example : examplesOf(protocol))
            replies << example.replies.values();
        return replies;
    }

    static QList<QByteArray> split(Scanner scanner, const QByteArray &stream, qsizetype pieceSize)
    {
        FrameSplitter splitter(scanner);
        QList<QByteArray> frames;
        for (qsizetype at = 0; at < stream.size(); at += pieceSize)
            frames << splitter.feed(stream.mid(at, pieceSize)).frames;
        return frames;
    }

private slots:
    void init() { m_random.seed(7); }

    void splitJoinedAndDoubledFramesComeOutWhole_data() { addNameRows(frameProtocols()); }
    void splitJoinedAndDoubledFramesComeOutWhole()
    {
        QFETCH(QString, name);
        QList<QByteArray> frames;
        for (const QByteArray &reply : repliesOf(name))
            frames << reply << reply;
        for (const qsizetype pieceSize : {1, 2, 7, 13, 64, 100000})
            QCOMPARE(split(familyNamed(name).policy.scanner, frames.join(), pieceSize), frames);
    }

    // The LVP919's frames have no check; its driver reads twice instead.
    void noFlippedBitChangesAFrameOrHidesTheNext_data() { addNameRows({"m3", "coex", "ovp", "vsp198"}); }
    void noFlippedBitChangesAFrameOrHidesTheNext()
    {
        QFETCH(QString, name);
        const QByteArray good = repliesOf(name).first();
        for (qsizetype bit = 0; bit < good.size() * 8; ++bit) {
            QByteArray bad = good;
            bad[bit / 8] = char(bad[bit / 8] ^ 1 << bit % 8);
            const QList<QByteArray> frames = split(familyNamed(name).policy.scanner, bad + good, 5);
            QVERIFY(!frames.isEmpty());
            QCOMPARE(frames.last(), good);
            QCOMPARE(renumbered(name, frames.first(), frames.first()), good);
        }
    }

    void aFrameIsFoundAfterNoise_data() { addNameRows(frameProtocols()); }
    void aFrameIsFoundAfterNoise()
    {
        QFETCH(QString, name);
        const QByteArray good = repliesOf(name).first();
        // Noise that ends like an LVP919 frame's start can swallow one frame; the repeat must then be found.
        const QByteArray wanted = good.repeated(name == "lvp919" ? 2 : 1);
        for (int round = 0; round < 300; ++round) {
            const QByteArray noise = randomBytes(m_random.bounded(40)) + good.left(m_random.bounded(good.size() - 1));
            const QList<QByteArray> frames = split(familyNamed(name).policy.scanner, noise + wanted, 1 + round % 30);
            QVERIFY2(!frames.isEmpty(), qPrintable(hexText(noise)));
            QVERIFY2(frames.last().endsWith(good), qPrintable(hexText(noise)));
        }
    }

    void framesThatNobodyAskedForChangeNoValue_data() { addNameRows({"m3", "ovp", "vsp198", "lvp919"}); }
    void framesThatNobodyAskedForChangeNoValue()
    {
        QFETCH(QString, name);
        FamilyRig rig(name);
        const QString before = rig.read("brightness");
        QSignalSpy changes(&rig.device(), &Device::changed);
        emit rig.memory()->received(repliesOf(name).join());
        QCOMPARE(rig.read("brightness"), before);
        QCOMPARE(changes.size(), 0);
    }

    void coexTakesTwoChecksumsAndNoOther()
    {
        const QByteArray body = hex("AA 55 00 00 FF FE 01 FF FF FF 01 00 F2 FF 08 00 00 00");
        QList<int> taken;
        for (int sum = 0; sum <= 0xFFFF; ++sum) {
            if (novastar::scanCoexReply(body + toLittle16(sum)).verdict == Scan::Frame)
                taken << sum;
        }
        QCOMPARE(taken, (QList{0x5C4A, 0x5D49}));
        QCOMPARE(novastar::scanReply(body + hex("49 5D")).verdict, Scan::Noise);
    }

    void vspToleratesASpaceAndCapitals()
    {
        const QByteArray frame = "<F000079010200007C >";
        QCOMPARE(vsp198::scan(frame).length, 20);
        QCOMPARE(vsp198::decode(frame).data[0], 2);
    }

    void ovpTakesOneToEightStartMarks()
    {
        for (int marks = 1; marks <= 8; ++marks) {
            const QByteArray frame = QByteArray(marks, '\xA5') + hex("10 F0 00 F1 10 00 08 00 00 B0 00 31 88 5A");
            QCOMPARE(split(ovp::scan, frame, 1), QList{frame});
        }
    }

    void randomFramesRoundTrip()
    {
        for (int round = 0; round < 1000; ++round) {
            const QByteArray data = randomBytes(m_random.bounded(40));
            const novastar::Route route{randomByte(), novastar::Unit(round % 3), randomByte(), little16(data, 0)};
            const novastar::Frame request = novastar::writeRequest(route, m_random.generate(), data);
            const QByteArray reply = novastar::encode(novastar::replyTo(request, novastar::Ack(round % 5), data));
            QCOMPARE(novastar::scanReply(reply).length, 20 + data.size());
            const novastar::Frame back = novastar::decode(reply);
            QCOMPARE(back.route, route);
            QCOMPARE(back.data, data);
            QVERIFY(novastar::answers(back, request));

            const ovp::Frame entries{round % 2 == 0,
                                     randomByte(),
                                     ovp::Command::Write,
                                     {{ovp::Register(randomByte()), little16(data, 0)}, {{}, little16(data, 2)}}};
            const QByteArray escaped = ovp::encode(entries);
            QCOMPARE(escaped.count('\xA5'), 3);
            QCOMPARE(escaped.count('\x5A'), 1);
            const ovp::Frame unescaped = ovp::decode(escaped).value();
            QCOMPARE(unescaped.entries, entries.entries);
            QCOMPARE(unescaped.sequence, entries.sequence);

            const vsp198::Frame text{true, randomByte(), randomByte(), randomByte(), {randomByte(), 0, randomByte()}};
            QCOMPARE(vsp198::scan(vsp198::encode(text)).length, 19);
            const vsp198::Frame parsed = vsp198::decode(vsp198::encode(text));
            QCOMPARE(parsed.data, text.data);
            QCOMPARE(parsed.serial, text.serial);
            QCOMPARE(parsed.subject(), text.subject());
        }
    }

    void randomLvpPagesRoundTrip()
    {
        using namespace lvp919;
        for (int round = 0; round < 1000; ++round) {
            const QByteArray status = bytesOf(round % 2) + randomBytes(7);
            QCOMPARE(packStatus(unpackStatus(status)), status);
            const QByteArray rect = randomBytes(8);
            QCOMPARE(packRect(unpackRect(rect)), rect);
            const QSize shape = mosaicShapes.at(size_t(round) % mosaicShapes.size());
            Mosaic mosaic{QList<int>(shape.width()), QList<int>(shape.height())};
            for (QList<int> *sizes : {&mosaic.widths, &mosaic.heights})
                std::generate(sizes->begin(), sizes->end(), [this] { return m_random.bounded(1, 4096); });
            for (const Packing packing : {Packing::Read, Packing::Write})
                QCOMPARE(unpackMosaic(packMosaic(mosaic, packing), shape, packing), mosaic);
            QCOMPARE(Mosaic::parse(mosaic.toString()).value(), mosaic);
        }
    }
};

WALLDESK_SUITE(DecodersTest)
#include "decoders_test.moc"
