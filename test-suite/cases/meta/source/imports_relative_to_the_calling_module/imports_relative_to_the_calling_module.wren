//@ rule: meta.source.module-variables, modules.path.relative
import "meta" for Meta
Meta.eval("import \"./tide\" for Height\nSystem.print(Height)") //> 4.2
{
  import "./tide" for Height
  System.print(Height) //> 4.2
}
