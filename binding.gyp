# The build for packages. CMakeLists.txt builds the same addon, and gives the reasons for the flags.
{
  'targets': [{
    'target_name': 'geographiclib',
    'sources': ['<!@(node scripts/sources.mjs addon geographiclib highway)'],
    'include_dirs': [
      'native',
      'deps/geographiclib/include',
      'deps/geographiclib/tools',
      'deps/geographiclib/man',
      'deps/highway',
      '<!(node -p "require(\'node-addon-api\').include_dir")',
    ],
    'defines': [
      'NDEBUG',
      'NAPI_VERSION=8',
      'NAPI_CPP_EXCEPTIONS',
      'NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS',
      'HWY_STATIC_DEFINE',
      'HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)',
    ],
    'cflags!': ['-fno-omit-frame-pointer'],
    'cflags_cc!': ['-fno-exceptions', '-fno-rtti'],
    'cflags_cc': [
      '-std=c++17', '-O3', '-ffp-contract=off', '-fno-math-errno',
      '-fvisibility=hidden', '-fvisibility-inlines-hidden', '-ffunction-sections', '-fdata-sections',
    ],
    'conditions': [
      ['OS=="linux"', {
        # The linker runs in build/.
        'ldflags': ['-Wl,--gc-sections', '-Wl,--version-script=../native/exports.map'],
      }],
    ],
    'xcode_settings': {
      'CLANG_CXX_LANGUAGE_STANDARD': 'c++17',
      'GCC_ENABLE_CPP_EXCEPTIONS': 'YES',
      'GCC_ENABLE_CPP_RTTI': 'YES',
      'GCC_SYMBOLS_PRIVATE_EXTERN': 'YES',
      'MACOSX_DEPLOYMENT_TARGET': '11.0',
      'OTHER_CFLAGS': ['-ffp-contract=off'],
    },
    'msvs_settings': {
      'VCCLCompilerTool': {'ExceptionHandling': 1, 'AdditionalOptions': ['/std:c++17', '/utf-8']},
    },
  }],
}
