// Node unloads an addon with the last worker that used it, but that thread still has to run the
// destructors of a C++ runtime that is linked in. On Linux a linker flag prevents the unloading.
#ifdef _WIN32
#include <windows.h>

namespace {

HMODULE self;
[[maybe_unused]] const BOOL kPinned =
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                       reinterpret_cast<LPCWSTR>(&self), &self);

}  // namespace
#endif
