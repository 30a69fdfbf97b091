import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, type LaunchOptions } from 'playwright';

const SETTINGS = ['ELBOWROOM_BROWSER', 'CHROME_PATH', 'CHROME_BIN'];
const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function installedBrowser(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

/** The Chromium that an npm package carries, with its libraries and a font. Its own arguments turn web security off, so they are not used. */
function packagedBrowser(): LaunchOptions {
  const folder = resolve('node_modules/.cache/chromium');
  const fonts = join(folder, 'fonts.conf');
  const executablePath = join(folder, 'chromium');
  if (!existsSync(executablePath)) {
    const unpacked = (name: string) =>
      brotliDecompressSync(readFileSync(`node_modules/@sparticuz/chromium/bin/${name}.br`));
    mkdirSync(folder, { recursive: true });
    for (const name of ['al2023', 'fonts', 'swiftshader'])
      execFileSync('tar', ['-x', '-C', folder], { input: unpacked(`${name}.tar`) });
    writeFileSync(
      fonts,
      `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
    );
    writeFileSync(executablePath, unpacked('chromium'), { mode: 0o755 });
  }
  return {
    executablePath,
    env: { LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_FILE: fonts },
  };
}

function findBrowser(): LaunchOptions {
  const chosen = SETTINGS.map((name) => process.env[name]).find(Boolean);
  if (chosen === 'packaged') return packagedBrowser();
  const executablePath = chosen ?? installedBrowser();
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedBrowser();
  execSync('npx playwright install chromium', { stdio: 'inherit' });
  return {};
}

export function launchOptions(): LaunchOptions {
  const { env, ...browser } = findBrowser();
  // Outside a UTF-8 locale, as in a bare container, Chromium on Linux calls a file with a non-ASCII name "download".
  const locale = process.platform === 'linux' ? { LC_ALL: 'C.UTF-8' } : {};
  return { ...browser, env: { ...process.env, ...locale, ...env } };
}
