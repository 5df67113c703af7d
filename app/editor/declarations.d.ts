declare module "virtual:declarations" {
  const declarations: import("./compiler-options").Declarations;
  export default declarations;
}
