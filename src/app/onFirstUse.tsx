import { useQuery } from '@tanstack/react-query';
import type { ComponentType, FunctionComponent } from 'react';
import { identityOf } from '../state/queryClient';

/** A component whose code loads when it is first shown. React's own `lazy` would hold a prompt one back for 300 ms. */
export function onFirstUse<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): FunctionComponent<Props> {
  return function Loaded(props) {
    const { data: Component } = useQuery({
      queryKey: ['code', identityOf(load)],
      queryFn: load,
      gcTime: Infinity,
      throwOnError: true,
    });
    return Component && <Component {...props} />;
  };
}
