#pragma once

namespace walldesk {

/// What a control is for, where the product treats it in a way of its own. Only the gains share a role.
enum class Role {
    None,

    Level,
    Display,
    Gain,
    WhitePoint,
    TestPattern,
    Mapping, ///< Each cabinet shows its port and number.

    Source,
    Preview, ///< The source that Take puts on air.
    Take,
    Switching, ///< Whether sources go through Preview.
    Preset,
    SavedPresets, ///< The numbers of those that hold something.

    Store,
    Rescan,
    FactoryReset,

    Gamma,
    GammaTables,
    LightSensor,
    // The staircase of a device's own auto-brightness.
    DarkLux,
    BrightLux,
    DarkLevel,
    BrightLevel,
    LightSteps,

    OutputResolution,
    MosaicGrid,
    MosaicWall,
    MosaicScreen,      ///< A rectangle on MosaicWall.
    MosaicCalculation, ///< Takes 1 for the grid, and 2 for the rectangles.
    InputCrop,
    MainPicture,
    InsetPicture,
    PowerRelay, ///< The schedule switches these one after another, for the inrush.
    InsetMode,  ///< Which set of MainPicture and InsetPicture is on air.
};

} // namespace walldesk
