#include "ui/pages/monitoring/health_report.h"

#include "core/base/files.h"
#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "ui/kit/prompts.h"
#include "ui/kit/wording.h"
#include "ui/pages/monitoring/health_text.h"
#include "ui/wall/wall_picture.h"

#include <QBuffer>
#include <QDir>
#include <QPainter>
#include <QPdfWriter>

namespace walldesk {
namespace {

/// Writes plain lines down the pages.
class ReportPen {
public:
    explicit ReportPen(QPdfWriter &pdf) : m_pdf(pdf), m_painter(&pdf) { setFont(9, false); }

    void heading(const QString &text, int points)
    {
        setFont(points, true);
        // With room for something under it.
        m_y = reserve(90).top() + 12;
        cells({text});
        setFont(9, false);
        m_y += 4;
    }

    /// The first cell takes a third of the line, and the others share the rest.
    void cells(const QStringList &texts, Tone tone = Tone::Plain)
    {
        QList<QRect> places;
        int height = 0;
        for (int index = 0; index < texts.size(); ++index) {
            const int first = texts.size() == 1 ? m_pdf.width() : m_pdf.width() / 3;
            const int wide = index == 0 ? first : (m_pdf.width() - first) / int(texts.size() - 1);
            places << QRect(index == 0 ? 0 : first + (index - 1) * wide, 0, wide - 6, 600);
            height = std::max(height, m_painter.boundingRect(places.last(), Qt::TextWordWrap, texts[index]).height());
        }
        const int top = reserve(height + 2).top();
        m_painter.setPen(colors(Theme::Light).of(tone));
        for (int index = 0; index < texts.size(); ++index)
            m_painter.drawText(places[index].translated(0, top), Qt::TextWordWrap, texts[index]);
    }

    /// They stand again at the top of each later page.
    void columns(const QStringList &headings)
    {
        cells(headings, Tone::Muted);
        m_columns = headings;
    }

    void map(const WallPicture &picture)
    {
        const QRect room = reserve(300);
        picture.paint(m_painter, picture.fitInto(room.adjusted(0, 0, 0, -26)), room);
        m_painter.setPen(Qt::black);
        picture.paintLegend(&m_painter, m_painter.fontMetrics(), room.bottomLeft() - QPoint(0, 18), room.width());
    }

private:
    void setFont(int points, bool bold)
    {
        QFont font;
        font.setPointSize(points);
        font.setBold(bold);
        m_painter.setFont(font);
    }

    QRect reserve(int height)
    {
        if (m_y + height > m_pdf.height()) {
            m_pdf.newPage();
            m_y = 0;
            m_painter.save();
            m_painter.setPen(colors(Theme::Light).muted);
            m_painter.drawText(QRect(0, 0, m_pdf.width(), 30), Qt::AlignRight, QString::number(++m_page));
            m_painter.restore();
            if (!m_columns.isEmpty())
                cells(m_columns, Tone::Muted);
        }
        return {0, std::exchange(m_y, m_y + height), m_pdf.width(), height};
    }

    QPdfWriter &m_pdf;
    QPainter m_painter;
    int m_y = 0;
    int m_page = 1;
    QStringList m_columns;
};

void writeReport(ReportPen &pen, Site &site, const SiteDevice &device)
{
    const QString name = oneLine(device.name());
    const Health &health = device.health();
    const QList<Alarm> alarms = device.alarms();
    pen.heading(Tr::tr("Health report: %1").arg(name), 16);
    pen.cells({Tr::tr("Made"), device.clock().wallTime().toLocalTime().toString("yyyy-MM-dd HH:mm t")});
    pen.cells({Tr::tr("Device"),
               (device.facts().familyLabel + u' ' + device.identity().model + u' ' + device.identity().firmware)
                   .simplified()});
    pen.cells({Tr::tr("Address"), device.address().toString()});
    for (const Fact &fact : summaryOf(device, alarms) + factsOf(device))
        pen.cells({fact.label, fact.value}, fact.tone);
    if (!alarms.isEmpty())
        pen.heading(Tr::tr("Alarms"), 12);
    for (const Alarm &alarm : alarms)
        pen.cells({alarm.since.toLocalTime().toString("yyyy-MM-dd HH:mm"), alarm.condition.text}, Tone::Bad);
    const QList<Trim> trims = device.trims();
    if (!trims.isEmpty())
        pen.heading(Tr::tr("Trims"), 12);
    for (const Trim &trim : trims)
        pen.cells({trimPlaceText(trim), trimText(trim)});
    if (health.cards.empty())
        return;
    pen.heading(metricLabel(Metric::Temperature), 12);
    WallPicture picture(device.layout(), health, Metric::Temperature, site.project().limits, alarms,
                        isOld(device, health.readAt));
    picture.markTrimmed(trims);
    pen.map(picture);
    pen.heading(Tr::tr("Cabinets"), 12);
    pen.columns({{},
                 metricLabel(Metric::Temperature),
                 metricLabel(Metric::Voltage),
                 metricLabel(Metric::BitErrors),
                 Tr::tr("Status")});
    for (const Card &card : health.cards) {
        const bool alarmed = std::any_of(alarms.begin(), alarms.end(),
                                         [&](const Alarm &alarm) { return alarm.condition.card == card.id; });
        const QString status = alarmed && card.online() ? Tr::tr("alarm") : statusOf(card).words;
        pen.cells({card.id.label(), measurementText(card.temperature, Metric::Temperature),
                   measurementText(card.voltage, Metric::Voltage), measurementText(card.bitErrors, Metric::BitErrors),
                   status},
                  card.online() && !alarmed ? Tone::Plain : Tone::Bad);
    }
}

} // namespace

QByteArray healthReport(Site &site, const QList<const SiteDevice *> &devices)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("WallDesk " WALLDESK_VERSION);
    pdf.setResolution(96);
    pdf.setPageSize(QPageSize::A4);
    pdf.setPageMargins({18, 15, 18, 15}, QPageLayout::Millimeter);
    {
        ReportPen pen(pdf);
        for (const SiteDevice *device : devices)
            writeReport(pen, site, *device);
    }
    return buffer.data();
}

void saveHealthReport(QWidget *parent, Site &site, const QList<const SiteDevice *> &devices, const QString &name)
{
    const QString title = Tr::tr("Save the health report");
    const auto save = [=, &site, report = healthReport(site, devices)](const QString &path) {
        const QString done = Tr::tr("The report is saved as %1").arg(QDir::toNativeSeparators(path));
        follow(parent, title, saveFile(path, report), [&site, done] { site.note({}, done); });
    };
    askFileToSave(parent, title, {Tr::tr("PDF files"), "pdf"}, name + QDate::currentDate().toString(" yyyy-MM-dd"),
                  save);
}

} // namespace walldesk
