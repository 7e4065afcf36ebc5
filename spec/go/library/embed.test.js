import { expect, test } from 'vitest'
import { mainPackage, runGo } from '../support/go.js'

const FILES = { 'site/b.txt': 'bee', 'site/a/x.txt': 'ex', 'site/a/y.md': '', 'site/c/z.txt': '' }

async function outputOf(body) {
  const main = `//go:embed site\nvar files embed.FS\nfunc main() {\n${body}\n}`
  const imports = ['embed', 'errors', 'fmt', 'io', 'io/fs', 'os']
  return (await runGo({ ...FILES, 'main.go': mainPackage(imports, main) })).output
}

test('a folder lists its entries in order', async () => {
  expect(await outputOf('fmt.Println(files.ReadDir("site"))')).toBe(
    '[dr-xr-xr-x 0 0001-01-01 00:00:00 a/ -r--r--r-- 3 0001-01-01 00:00:00 b.txt dr-xr-xr-x 0 0001-01-01 00:00:00 c/] <nil>\n',
  )
})

test('a file opens, and can seek', async () => {
  const output = await outputOf(`
    file, _ := files.Open("site/b.txt")
    file.(io.Seeker).Seek(1, io.SeekStart)
    io.Copy(os.Stdout, file)`)
  expect(output).toBe('ee')
})

test('a walk can skip a folder, and a pattern finds files', async () => {
  const output = await outputOf(`
    site, _ := fs.Sub(files, "site")
    fs.WalkDir(site, ".", func(name string, entry fs.DirEntry, err error) error {
      if fmt.Print(name, " "); name == "a" { return fs.SkipDir }
      return err
    })
    fmt.Println(fs.Glob(site, "*/*.txt"))`)
  expect(output).toBe('. a b.txt c c/z.txt [a/x.txt c/z.txt] <nil>\n')
})

test('errors are those of io/fs, and name the path that was asked for', async () => {
  const output = await outputOf(`
    site, _ := fs.Sub(files, "site")
    _, err := fs.ReadFile(site, "none")
    fmt.Println(err, errors.Is(err, fs.ErrNotExist), os.IsNotExist(err))
    fmt.Println(files.ReadFile("site"))
    fmt.Println(files.ReadDir("site/b.txt"))`)
  expect(output).toBe(
    'open none: file does not exist true true\n[] read site: is a directory\n[] read site/b.txt: not a directory\n',
  )
})
