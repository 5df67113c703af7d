import "../../runtime/soundfont/worklet/extend-processor";
import "spessasynth_lib/dist/spessasynth_processor.min.js";
