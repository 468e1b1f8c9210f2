//@ rule: modules.path.lexical
// A module in a subdirectory runs the block in a fiber of its own.
import "./engine/runner" for Runner
Runner.run {
  import "./setting" for Setting
  System.print(Setting) //> top setting
}
{
  import "./engine/setting" for Setting
  System.print(Setting) //> decoy
}
