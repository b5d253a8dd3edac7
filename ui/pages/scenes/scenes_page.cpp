#include "ui/pages/scenes/scenes_page.h"

#include "ui/pages/scenes/scene_dialog.h"
#include "ui/pages/scenes/scene_tiles.h"
#include "ui/widgets/rows_model.h"
#include "ui/widgets/wording.h"

namespace walldesk {
namespace {

Status statusOfRecall(const std::optional<Result<>> &result)
{
    if (!result)
        return statusOf(State::Pending);
    return result->ok() ? Status{"✓", ScenesPage::tr("done"), Tone::Good}
                        : Status{"✕", result->error().text, Tone::Bad};
}

} // namespace

ScenesPage::ScenesPage(Engine &engine, Mode mode) : m_engine(engine)
{
    QLabel *hint = makeParagraph(tr("A scene sets chosen controls of chosen devices with one button. Set the screens "
                                    "as you want them, then make a new scene in Setup mode."));
    QBoxLayout *page = vbox({makeHeading(tr("Scenes"), 1.4), hint, {scrolling(vbox({new SceneTiles(engine), {}})), 1}});
    setLayout(page);
    if (mode == Mode::Setup)
        page->addLayout(makeManager());
    page->addWidget(makeResults(), 1);
    whileShown(this, [hint, &engine] { hint->setVisible(engine.venue.project().scenes.isEmpty()); });
}

QLayout *ScenesPage::makeManager()
{
    QComboBox *which = makeCombo(tr("Scene to edit"));
    which->setMinimumContentsLength(16);
    which->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const auto shift = [this, which](int by) {
        const int from = which->currentIndex();
        if (from + by >= 0 && from + by < which->count())
            m_engine.venue.edit([&](Project &project) { project.scenes.move(from, from + by); });
    };
    const auto remove = [this, which] {
        const QString name = which->currentText();
        confirm(this, name, tr("The scene is deleted, with the schedule's entries that recall it."), tr("Delete"),
                [this, name] { m_engine.venue.edit([&](Project &project) { project.renameScene(name, {}); }); });
    };
    QWidget *tools = wrap(hbox(
        {which,
         makeButton(tr("Edit…"), [this, which] { (new SceneDialog(this, m_engine, which->currentText()))->open(); }),
         makeButton("‹ " + tr("Earlier"), [shift] { shift(-1); }),
         makeButton(tr("Later") + " ›", [shift] { shift(1); }), makeButton(tr("Delete…"), remove)}));
    const auto list = [this, which, tools] {
        const QString chosen = which->currentText();
        which->clear();
        for (const Scene &scene : m_engine.venue.project().scenes)
            which->addItem(scene.name);
        which->setCurrentText(chosen);
        tools->setEnabled(which->count() > 0);
    };
    connect(&m_engine.venue, &Venue::edited, this, list);
    list();
    return hbox({makeButton(
                     tr("New scene…"), [this] { (new SceneDialog(this, m_engine, {}))->open(); }, Tone::Accent),
                 {},
                 tools});
}

QWidget *ScenesPage::makeResults()
{
    auto *results = new RowsModel({tr("Last recalled"), tr("Device"), tr("Result")}, this);
    const auto list = [this, results] {
        const Recall last = *m_engine.player.lastRecall();
        QList<RowsModel::Row> rows;
        for (auto result = last.results.begin(); result != last.results.end(); ++result) {
            const Status status = statusOfRecall(*result);
            rows << RowsModel::Row{{last.title, result.key(), status.text()}, status.tone};
        }
        results->setRows(rows);
    };
    connect(&m_engine.player, &ScenePlayer::lastRecallChanged, this, list);
    list();
    QTableView *table = makeTable(tr("Result"), results);
    table->setColumnWidth(0, 180);
    table->setColumnWidth(1, 180);
    return table;
}

} // namespace walldesk
