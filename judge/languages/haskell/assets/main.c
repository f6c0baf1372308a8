/* Starts Haskell's runtime, and keeps the most that any collection has left alive. */
#include "Rts.h"

extern StgClosure ZCMain_main_closure;

HsInt lbs_live_bytes, lbs_peak_bytes;

static void collected(const struct GCDetails_ *details) {
    lbs_live_bytes = details->live_bytes;
    if (lbs_live_bytes > lbs_peak_bytes) lbs_peak_bytes = lbs_live_bytes;
}

/* A loop over a large array allocates nothing, so the array may come and go with no collection to see it. */
HsInt lbs_peak_now(void) {
    HsInt with_new_arrays = lbs_live_bytes + g0->n_new_large_words * sizeof(W_);
    return with_new_arrays > lbs_peak_bytes ? with_new_arrays : lbs_peak_bytes;
}

int main(int argc, char *argv[]) {
    RtsConfig config = defaultRtsConfig;
    config.rts_opts_enabled = RtsOptsAll;
    config.rts_opts_suggestions = false;
    config.rts_hs_main = true;
    if (getenv("LBS_METER")) config.gcDoneHook = collected;
    return hs_main(argc, argv, &ZCMain_main_closure, config);
}
