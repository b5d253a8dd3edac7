name: Build
on: [push, pull_request]
permissions:
  contents: read

jobs:
  debian:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
      - run: apt-get install -y --no-install-recommends dpkg-dev file lintian
      - run: cpack --config build/CPackConfig.cmake -B dist && lintian --fail-on error dist/*.deb
      - uses: actions/upload-artifact@v4
        with: {name: debian, path: dist/*.deb}

  windows:
    runs-on: windows-2022
    steps:
      - uses: actions/checkout@v4
      - uses: ilammy/msvc-dev-cmd@v1
      - uses: jurplel/install-qt-action@v4
        with: {version: 6.5.3, modules: qtserialport}
      - run: vcpkg install cpp-httplib liblo liblzma libzip --triplet x64-windows
      - run: >
          cmake --preset default -DWALLDESK_TESTS=OFF
          "-DCMAKE_TOOLCHAIN_FILE=$env:VCPKG_INSTALLATION_ROOT/scripts/buildsystems/vcpkg.cmake"
          -DX_VCPKG_APPLOCAL_DEPS_INSTALL=ON
      - run: cmake --build build
      - run: cmake --install build --prefix installed
      - run: installed/bin/walldeskctl describe m3+tcp://127.0.0.1
      - run: cmake --build build --target package
      - uses: actions/upload-artifact@v4
        with: {name: windows, path: build/WallDesk-*.exe}

  macos:
    runs-on: macos-14
    steps:
      - uses: actions/checkout@v4
      - uses: jurplel/install-qt-action@v4
        with: {version: 6.5.3, modules: qtserialport}
      - run: brew install cpp-httplib liblo xz ninja pkgconf
      - run: cmake --preset default -DWALLDESK_TESTS=OFF
      - run: cmake --build build
      - run: build/bin/walldeskctl describe m3+tcp://127.0.0.1
      - run: cmake --build build --target package
      - uses: actions/upload-artifact@v4
        with: {name: macos, path: build/WallDesk-*.dmg}
