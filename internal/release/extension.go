package release

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
)

// A package for VS Code is a zip archive with these two files beside the folder of the extension.
const (
	vsixManifest = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata><Identity Language="en-US" Id="%s" Version="%s" Publisher="%s"/><DisplayName>%[1]s</DisplayName></Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>
`
	vsixTypes = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".json" ContentType="application/json"/><Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`
)

func extension(clone string) ([]byte, error) {
	folder := filepath.Join(clone, "editors", "vscode")
	var about struct{ Name, Version, Publisher string }
	description, err := os.ReadFile(filepath.Join(folder, "package.json"))
	if err == nil {
		err = json.Unmarshal(description, &about)
	}
	if err != nil {
		return nil, err
	}
	files, err := gather(folder, ".")
	if err != nil {
		return nil, err
	}
	for i := range files {
		files[i].name = "extension/" + files[i].name
	}
	return zipped("", append(files,
		file{"extension.vsixmanifest", fmt.Appendf(nil, vsixManifest, about.Name, about.Version, about.Publisher), 0o644},
		file{"[Content_Types].xml", []byte(vsixTypes), 0o644}))
}
