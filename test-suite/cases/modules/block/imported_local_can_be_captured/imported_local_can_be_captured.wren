//@ rule: modules.block.local
// The function assigns the local, not the module's variable.
var bump = null
{
  import "./start" for Value
  bump = Fn.new { Value = Value + 1 }
}
bump.call()
import "./start" for Value
System.print([bump.call(), Value]) //> [12, 10]
