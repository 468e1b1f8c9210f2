//@ rule: modules.path.relative, modules.run.at-import
import "./constructor" //> constructor
import "./__proto__" //> __proto__
import "./__init__" //> __init__
import "./index" //> index
import "./default" //> default
