import * as readers from "../assets/file-readers";

provide(readers);
