import type { ComponentProps, ReactElement } from 'react';

/** At each key press, Chrome's autofill scans every field of the same form. With no form, that is every room's cram limit. */
export function OwnForm(props: ComponentProps<'form'>): ReactElement {
  return <form noValidate onSubmit={(event) => event.preventDefault()} {...props} />;
}
