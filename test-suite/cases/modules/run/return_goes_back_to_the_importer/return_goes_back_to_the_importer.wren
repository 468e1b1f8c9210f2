//@ rule: modules.run.return
// The importer's locals are in order afterwards.
{
  var before = "before"
  import "./brief" //> brief starts
  var after = "after"
  System.print([before, after]) //> [before, after]
}
