{{ release_workflow }}
