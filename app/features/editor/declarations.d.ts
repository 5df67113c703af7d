declare module "virtual:declarations" {
  const declarations: import("./compiler-options").Declarations;
  export default declarations;
}

declare module "virtual:declarations/*" {
  const files: import("./compiler-options").Declarations["files"];
  export default files;
}
