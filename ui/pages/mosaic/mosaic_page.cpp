#include "ui/pages/mosaic/mosaic_page.h"

#include "ui/pages/mosaic/grid_editor.h"
#include "ui/pages/mosaic/rect_editor.h"

#include <QTabBar>

namespace walldesk {

MosaicPage::MosaicPage(ControlSet &controlSet)
{
    setTabBarAutoHide(true);
    tabBar()->setAccessibleName(tr("Kinds of layout"));
    for (const Control &control : controlSet.controls()) {
        if (control.key == "mosaic")
            addTab(new GridEditor(controlSet), control.label);
        else if (control.key == "mosaic.screen")
            addTab(new RectEditor(controlSet, {control.key}, "mosaic.wall"), tr("Fast mosaic 2"));
        else if (control.key == "pip.main")
            addTab(new RectEditor(controlSet, {control.key, "pip.sub"}), tr("Picture in picture"));
        else if (control.page == Page::Mosaic && control.kind == Kind::Rect && control.key != "pip.sub")
            addTab(new RectEditor(controlSet, {control.key}), control.label);
    }
}

} // namespace walldesk
