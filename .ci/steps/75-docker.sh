# Follows the Dockerfile without an engine: each stage is a folder under $tmp, and the local .NET stands in for the base
# images. Only dotnet commands are run, so the user, the owner of the volume and the port are not checked.
needs_command curl
needs_command jq

# Relative paths start at the stage's WORKDIR, absolute ones at its folder.
in_stage() { if [[ $1 == /* ]]; then echo "$root$1"; else echo "$workdir/$1"; fi; }

# copy [--from=STAGE] SOURCE... TARGET: as in Docker, a folder gives its contents.
copy() {
  local from=$PWD ignore=(--anchored --exclude-from "$PWD/.dockerignore") target source
  if [[ $1 == --from=* ]]; then from=$tmp/${1#--from=} ignore=() && shift; fi
  target=$(in_stage "${*: -1}")
  mkdir -p "$target"
  for source in "${@:1:$#-1}"; do
    source=${source#/}
    local depth=${source//[^\/]/}
    if [[ -d $from/$source ]]; then depth+=/; fi
    tar -c -C "$from" "${ignore[@]}" "$source" | tar -x -C "$target" --strip-components "${#depth}"
  done
}

# Without -r, read joins the lines that end in a backslash.
while read -u 3 instruction rest; do
  read -ra words <<<"$rest"
  case $instruction in
    FROM) root=$tmp/${words[2]:-image} settings=() && workdir=$root ;;
    WORKDIR) workdir=$(in_stage "$rest") && mkdir -p "$workdir" ;;
    COPY) copy "${words[@]}" ;;
    ENV) settings+=("${words[@]/=\//=$root/}") ;;
    VOLUME) volume=$(in_stage "$rest") && mkdir -p "$volume" ;;
    RUN) if [[ ${words[0]} == dotnet ]]; then (cd "$workdir" && env "${settings[@]}" "${words[@]/#\//$root/}"); fi ;;
    ENTRYPOINT) mapfile -t entrypoint < <(jq -r '.[]' <<<"$rest") ;;
    USER | EXPOSE | '#'* | '') ;;
    *) echo "This step cannot follow $instruction." >&2 && exit 1 ;;
  esac
done 3<Dockerfile
pass "the sample publishes from the files that the Dockerfile copies"

start_app env --chdir "$workdir" "${settings[@]}" "${entrypoint[@]}"
ask() { curl --silent --show-error --fail --max-time 30 "$@"; }

check "the published sample serves its page" cmp samples/WebApi/wwwroot/index.html <(ask "$url/")
avatar=$(ask "$url/profiles" -F name=Ada -F email=ada@example.com -F avatar=@samples/files/avatar.png | jq -r .avatarUrl)
check "it takes an upload and gives it back" cmp samples/files/avatar.png <(ask "$url$avatar")
check "the upload is kept in the volume" cmp samples/files/avatar.png "$volume"/avatars/*
