//go:build !js

package command

import (
	"fmt"
	"io/fs"
	"path"
	"strings"
)

// completion returns the script that completes flags, their values, lessons and scripts in a shell.
func (c *commandLine) completion(shell string) string {
	files, _ := fs.Glob(c.config.Examples, "lessons/*.alg") // the pattern is valid
	lessons := make([]string, len(files))
	for i, file := range files {
		_, lessons[i], _ = strings.Cut(strings.TrimSuffix(path.Base(file), ".alg"), "-")
	}
	write := map[string]func([]described, string) string{"bash": forBash, "zsh": forZsh, "fish": forFish, "powershell": forPowerShell}[shell]
	return write(c.described(), strings.Join(lessons, " "))
}

func forBash(flags []described, lessons string) string {
	var names []string
	var cases string
	for _, f := range flags {
		if names = append(names, f.names...); f.value != "" {
			cases += fmt.Sprintf("\t%s) words='%s' ;;\n", strings.Join(f.names, "|"), strings.Join(f.choices, " "))
		}
	}
	return fmt.Sprintf(`_alg() {
	local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} words= files= line
	[[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD-2]}
	[[ $word == = ]] && word=
	case $before in
%s	tour|check) words='%s' files=yes ;;
	jupyter) words=install ;;
	*) if [[ $word == -* ]]; then words='%s'; else files=yes; [[ $COMP_CWORD == 1 ]] && words='tour check jupyter'; fi ;;
	esac
	COMPREPLY=()
	while IFS= read -r line; do COMPREPLY+=("$line"); done < <(
		compgen -W "$words" -- "$word"
		[[ $files ]] && { compgen -d -- "$word"; compgen -f -X '!*.alg' -- "$word"; }
	)
}
complete -o filenames -F _alg alg
`, cases, lessons, strings.Join(names, " "))
}

func forZsh(flags []described, lessons string) string {
	var specs string
	for _, f := range flags {
		for _, name := range f.names {
			value := ""
			if f.value != "" {
				if value = ":" + f.value + ":(" + strings.Join(f.choices, " ") + ")"; strings.HasPrefix(name, "--") {
					name += "="
				}
			}
			specs += fmt.Sprintf("\t\t'*%s[%s]%s' \\\n", name, strings.ReplaceAll(f.usage, "'", `'\''`), value)
		}
	}
	return fmt.Sprintf(`#compdef alg
_alg() {
	local context state state_descr line
	typeset -A opt_args
	_arguments -s \
%s		'*:script:->script' && return
	[[ $state == script ]] || return
	if [[ $words[CURRENT-1] == (tour|check) ]]; then compadd %s
	elif [[ $words[CURRENT-1] == jupyter ]]; then compadd install; return
	elif ((CURRENT == 2)); then compadd tour check jupyter; fi
	_files -g '*.alg'
}
if [[ $funcstack[1] == _alg ]]; then _alg "$@"; else compdef _alg alg; fi
`, specs, lessons)
}

func forFish(flags []described, lessons string) string {
	script := fmt.Sprintf("complete -c alg -n __fish_is_first_arg -a tour -d 'interactive lessons'\ncomplete -c alg -n '__fish_seen_subcommand_from tour check' -a '%s'\n", lessons) +
		"complete -c alg -n __fish_is_first_arg -a check -d 'check answers to a lesson'\ncomplete -c alg -n __fish_is_first_arg -a jupyter -d 'the kernel for Jupyter'\n" +
		"complete -c alg -n '__fish_seen_subcommand_from jupyter' -f -a install\n"
	for _, f := range flags {
		script += "complete -c alg -l " + f.names[len(f.names)-1][2:]
		if len(f.names) > 1 {
			script += " -s " + f.names[0][1:]
		}
		if f.value != "" {
			script += " -x -a '" + strings.Join(f.choices, " ") + "'"
		}
		script += " -d '" + strings.ReplaceAll(f.usage, "'", `\'`) + "'\n"
	}
	return script
}

func forPowerShell(flags []described, lessons string) string {
	var names []string
	var cases string
	for _, f := range flags {
		if names = append(names, f.names...); f.choices != nil {
			cases += fmt.Sprintf("\t\t'%s' { '%s' }\n", f.names[0], strings.Join(f.choices, " "))
		}
	}
	return fmt.Sprintf(`Register-ArgumentCompleter -Native -CommandName alg -ScriptBlock {
	param($word, $command, $cursor)
	$before = @($command.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor })[-1].Extent.Text
	$words = switch ($before) {
%s		{ $_ -in 'tour', 'check' } { '%s' }
		'jupyter' { 'install' }
		default { if ($word -like '-*') { '%s' } else { '' } }
	}
	-split $words | Where-Object { $_.StartsWith($word) } | ForEach-Object { [System.Management.Automation.CompletionResult]::new($_) }
}
`, cases, lessons, strings.Join(names, " "))
}
