#include "ui/pages/mosaic/mosaic_page.h"

#include "ui/pages/mosaic/grid_editor.h"
#include "ui/pages/mosaic/rect_editor.h"

#include <QTabBar>

namespace walldesk {

MosaicPage::MosaicPage(Subject &subject)
{
    setTabBarAutoHide(true);
    tabBar()->setAccessibleName(tr("Kinds of layout"));
    for (const Control &control : subject.controls()) {
        if (control.key == "mosaic")
            addTab(new GridEditor(subject), control.label);
        else if (control.key == "mosaic.screen")
            addTab(new RectEditor(subject, {control.key}, "mosaic.wall"), tr("Fast mosaic 2"));
        else if (control.key == "pip.main")
            addTab(new RectEditor(subject, {control.key, "pip.sub"}), tr("Picture in picture"));
        else if (control.page == Page::Mosaic && control.kind == Kind::Rect && control.key != "pip.sub")
            addTab(new RectEditor(subject, {control.key}), control.label);
    }
}

} // namespace walldesk
