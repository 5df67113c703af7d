import { WorkletSynthesizer } from "spessasynth_lib";
import processor from "spessasynth_lib/dist/spessasynth_processor.min.js?raw";

provide({ WorkletSynthesizer, processor });
