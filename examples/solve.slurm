#!/bin/bash
#SBATCH --nodes=4
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=8
#SBATCH --time=12:00:00
# Usage: sbatch solve.slurm FILE. Submitted again, it goes on where the time ran out.
export SRUN_CPUS_PER_TASK=${SLURM_CPUS_PER_TASK:-1}
mpirun --bind-to none gb-mpi solve "$1" -j "$SRUN_CPUS_PER_TASK" --checkpoint "$1.work" -o "$1.json"
