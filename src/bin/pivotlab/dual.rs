//! `pivotlab dual`.

use clap::Args;
use pivotlab::analysis;
use pivotlab::formats::write;

use crate::failure::Failure;
use crate::input::InputArgs;
use crate::integer::relaxation_note;
use crate::output;

#[derive(Args)]
pub struct DualArgs {
    #[command(flatten)]
    input: InputArgs,
}

impl DualArgs {
    /// Notes go to standard error, so that the output is a model and nothing else.
    pub fn run(&self) -> Result<String, Failure> {
        let reading = self.input.read()?;
        output::print_notes(&reading, Vec::from_iter(relaxation_note(&reading.model, "This is the dual of")));
        let text = write::typed(&analysis::dual(&reading.model));
        // Rows and variables change places, and their limits differ.
        match pivotlab::read(&text) {
            Ok(_) => Ok(text),
            Err(error) => {
                Err(Failure::with_hint("The dual is beyond the limits of a model that can be read", error.to_string()))
            }
        }
    }
}
