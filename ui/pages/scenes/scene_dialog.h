#pragma once

#include "core/engine/engine.h"
#include "ui/widgets/prompts.h"

class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace walldesk {

class NumberBox;
class ValueField;

/// Makes or edits a scene: which controls of which devices, and their values. Nothing is sent from here.
class SceneDialog : public FormDialog {
    Q_OBJECT
public:
    /// An empty `scene` makes a new one from the present values, of everything or of `only`.
    SceneDialog(QWidget *parent, Engine &engine, const QString &scene, const QString &only = {});

private:
    struct Line {
        QString target;
        Control control;
        QTreeWidgetItem *item;
        ValueField *field = nullptr;
    };
    void addTarget(const QString &name, const Values &chosen);
    void showField(Line &line, const Value &value);
    void captureAgain();
    void commit();

    Engine &m_engine;
    Scene m_scene;
    QLineEdit *m_name;
    QComboBox *m_color;
    NumberBox *m_fade;
    QTreeWidget *m_tree;
    QList<Line> m_lines;
};

} // namespace walldesk
