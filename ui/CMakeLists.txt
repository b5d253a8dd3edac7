walldesk_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(walldesk-ui STATIC ${sources})
target_link_libraries(walldesk-ui PUBLIC walldesk-core Qt6::Widgets Qt6::Svg)
walldesk_precompile(walldesk-ui <QtWidgets>)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*.svg ${PROJECT_SOURCE_DIR}/resources/*.qss)
qt_add_resources(walldesk-ui look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
