# use_packed_packages: projects under $tmp get an empty package cache. Ours can come only from the packed folder,
# and their dependencies only from what has been restored before.
use_packed_packages() {
  needs_packages
  local restored
  restored=$(dotnet nuget locals global-packages --list | sed 's/^global-packages: //')
  cat >"$tmp/nuget.config" <<XML
<configuration>
  <packageSources>
    <clear />
    <add key="packed" value="$work/packages" />
    <add key="restored" value="$restored" />
  </packageSources>
  <packageSourceMapping>
    <packageSource key="packed"><package pattern="AspNetValidation*" /></packageSource>
    <packageSource key="restored"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
XML
  export NUGET_PACKAGES=$tmp/empty-cache
}
