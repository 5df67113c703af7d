export * as tonal from "tonal";
