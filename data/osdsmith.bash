# shellcheck shell=bash disable=SC2154
# Completion for bash. Commands, flags, chips and panels are asked of the program itself.

_osdsmith_offer() {
    mapfile -t COMPREPLY < <(compgen -W "$1" -- "$cur")
    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null
}

_osdsmith() {
    local cur prev words cword split
    _init_completion -s || return
    local program=${words[0]} names command=("${words[1]}")
    names=$("$program" --help | sed -nE 's/^  ([a-z]+( [a-z]+)?) +[A-Z].*/\1/p')

    if ((cword == 1)); then
        _osdsmith_offer "$(cut -d ' ' -f 1 <<<"$names" | uniq)"
        _filedir osdproj
        return
    fi
    local second_words
    second_words=$(awk -v first="${words[1]}" '$1 == first { print $2 }' <<<"$names")
    if [[ -n $second_words ]] && ((cword == 2)); then
        _osdsmith_offer "$second_words"
        return
    fi
    [[ -z $second_words ]] || command+=("${words[2]}")

    if [[ $prev == --chip || $prev == --panel ]]; then
        _osdsmith_offer "$("$program" "${prev#--}s" 2>/dev/null | grep -o '^[a-z0-9][^ ]*')"
    elif [[ $cur == -* && $split == false ]]; then
        _osdsmith_offer "$("$program" "${command[@]}" --help 2>/dev/null |
            sed -nE 's/^  (-., )?(--[a-z-]+=?).*/\2/p')"
    else
        _filedir
    fi
}

complete -F _osdsmith osdsmith
