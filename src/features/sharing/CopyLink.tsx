import { Link } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { writeLink } from '../../formats/documents/link';
import { showError } from '../../state/notices';
import { linkAddress } from '../../state/route';
import { currentWorkspace } from '../../state/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { TextField } from '../../ui/fields';

/** Some mail and chat programs cut links longer than this. */
const LONG_LINK = 8000;

export function CopyLink({ sittingId }: { sittingId: string }): ReactElement {
  const [link, setLink] = useState<{ address: string; isCopied: boolean }>();
  const close = (): void => setLink(undefined);

  async function copy(): Promise<void> {
    const address = linkAddress(await writeLink(currentWorkspace(), sittingId));
    const isCopied = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(address))
      .then(
        () => true,
        () => false,
      );
    setLink({ address, isCopied });
  }

  return (
    <>
      <Button
        look="quiet"
        icon={Link}
        className="collapsible"
        title="Copy a link to this sitting"
        onClick={() => void copy().catch(showError)}
      >
        <span>Copy link</span>
      </Button>
      {link && (
        <Dialog
          title={link.isCopied ? 'Link copied' : 'Copy this link'}
          onClose={close}
          onSubmit={close}
          actions={
            <Button type="submit" look="primary">
              Done
            </Button>
          }
        >
          <TextField
            label="Link to this sitting"
            readOnly
            value={link.address}
            onChange={() => undefined}
            onFocus={(event) => event.target.select()}
            data-autofocus
          />
          <p>
            It holds this sitting as it is now: rooms, settings and committed seats, with no names or ids.
            After a change, copy a new one.
          </p>
          {link.address.length > LONG_LINK && (
            <p className="hint">
              This link is long, and some mail programs may cut it. If so, send it in a text file.
            </p>
          )}
        </Dialog>
      )}
    </>
  );
}
