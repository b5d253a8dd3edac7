find_package(PkgConfig REQUIRED)
pkg_check_modules(httplib REQUIRED IMPORTED_TARGET GLOBAL cpp-httplib)
pkg_check_modules(liblo REQUIRED IMPORTED_TARGET GLOBAL liblo)

walldesk_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(walldesk-core STATIC ${sources})
target_include_directories(walldesk-core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(walldesk-core PUBLIC Qt6::Core Qt6::Network Qt6::SerialPort Qt6::Sql PRIVATE PkgConfig::httplib PkgConfig::liblo)
walldesk_precompile(walldesk-core)
