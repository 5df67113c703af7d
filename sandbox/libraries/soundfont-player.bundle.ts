import { WorkletSynthesizer } from "spessasynth_lib";

provide(WorkletSynthesizer);
