import { Alert, Button } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { toFailure } from '../../app/basics/errors';

/** Keeps a fault in drawing one view from taking the inputs and the library with it. */
export class Contained extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: toFailure(error).message };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <Alert color="orange" title="This view could not be drawn">
        <p className="message">Your scenario is safe. The fault was: {this.state.fault}</p>
        <Button mt={6} onClick={() => this.setState({ fault: undefined })}>
          Try again
        </Button>
      </Alert>
    );
  }
}
