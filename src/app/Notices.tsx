import { X } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { clearAlerts, useNotices } from '../state/notices';
import { Button } from '../ui/Button';

const TOAST_MS = 5000;

export function Alerts(): ReactElement | false {
  const alerts = useNotices((notices) => notices.alerts);
  useEffect(() => {
    if (alerts.length > 0) window.scrollTo(0, 0);
  }, [alerts]);
  return (
    alerts.length > 0 && (
      <div className="banner error" role="alert">
        <div>
          {alerts.map((text) => (
            <p key={text}>{text}</p>
          ))}
        </div>
        <Button look="quiet" icon={X} label="Dismiss" onClick={clearAlerts} />
      </div>
    )
  );
}

export function Toast(): ReactElement {
  const toast = useNotices((notices) => notices.toast);
  useEffect(() => {
    const timer = toast && setTimeout(() => useNotices.setState({ toast: undefined }), TOAST_MS);
    return () => clearTimeout(timer);
  }, [toast]);
  return (
    <div className="toast" aria-live="polite">
      {toast && <p>{toast.text}</p>}
    </div>
  );
}
