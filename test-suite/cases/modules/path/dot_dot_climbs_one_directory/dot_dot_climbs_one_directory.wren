//@ rule: modules.path.relative
// The decoy is beside the importing module.
import "./cellar/stairs" for Light
System.print(Light) //> daylight
{
  import "./cellar/light" for Light
  System.print(Light) //> candle
}
